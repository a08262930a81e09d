//! Sorting, searching and the containers of search.h.
