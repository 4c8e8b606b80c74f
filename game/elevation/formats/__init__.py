"""One reader for each kind of file. Each gives the numbers as they stand, and what the file says of them."""
