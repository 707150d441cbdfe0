# Every page is installed. help/1 reads the reference pages, so those go in `embedded`, the others in `manual`.
