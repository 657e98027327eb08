;;; Stands in for trivial-features. Binary files hold the least significant byte first.

(pushnew :little-endian *features*)
