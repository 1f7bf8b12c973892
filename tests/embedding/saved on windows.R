# With a byte-order mark and CRLF; it's included by verbatim.rs.
paste(n, 'a
b')