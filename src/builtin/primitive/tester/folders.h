/* The folder in which the children work. */
#ifndef BUILTIN_PRIMITIVE_TESTER_FOLDERS_H
#define BUILTIN_PRIMITIVE_TESTER_FOLDERS_H

/* Stops the children and removes the temporary folder, if this process has made one. */
void remove_temporary_folder(void);

#endif
