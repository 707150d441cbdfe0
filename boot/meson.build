# The Prolog text and the assets that the binary carries, one file to a line.
embedded += files('library/apply.pl')
embedded += files('library/attributes.pl')
embedded += files('library/error.pl')
embedded += files('library/freeze.pl')
embedded += files('library/lists.pl')
embedded += files('library/pairs.pl')
