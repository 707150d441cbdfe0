/* The child processes of --test and --compare. */
#ifndef BUILTIN_CHILDREN_H
#define BUILTIN_CHILDREN_H

/* Kills them, and whatever they have started. */
void stop_all_children(void);

/* Stops the children and removes the temporary folder, if this process has made one. */
void remove_temporary_folder(void);

#endif
