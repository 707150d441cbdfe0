# Every page is installed. help/1 reads the reference pages, so those go in `embedded`, the others in `manual`.
embedded += files('isopl-reference.7')
embedded += files('isopl-reference-iso-arithmetic.7')
embedded += files('isopl-reference-iso-io.7')
embedded += files('isopl-reference-iso-terms.7')
embedded += files('isopl-reference-lists.7')
embedded += files('isopl-reference-structures.7')
embedded += files('isopl-reference-goals.7')
embedded += files('isopl-reference-utilities.7')
