# The Prolog text and the assets that the binary carries, one file to a line.
