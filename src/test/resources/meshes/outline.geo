// The square, with its Physical Surface forgotten.
Include "square.geo";
Physical Surface(1) -= {1};
