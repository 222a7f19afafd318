% Array built-ins: index sets, reshaping, slicing, concatenation and membership.

%% stdlib/stdlib_array.mzn
/** The elements of `x` followed by those of `y`, indexed from 1. */
function array [int] of any $T: '++'(array [$$X] of any $T: x, array [$$Y] of any $T: y) :: native;
/** Stacks `y` after `x` along the first dimension. */
function array [int, $$E] of any $T: '++'(array [$$X, $$E] of any $T: x, array [$$Y, $$E] of any $T: y);
function array [int, $$E, $$F] of any $T: '++'(array [$$X, $$E, $$F] of any $T: x, array [$$Y, $$E, $$F] of any $T: y);
function array [int, $$E, $$F, $$G] of any $T: '++'(array [$$X, $$E, $$F, $$G] of any $T: x, array [$$Y, $$E, $$F, $$G] of any $T: y);
function array [int, $$E, $$F, $$G, $$H] of any $T: '++'(array [$$X, $$E, $$F, $$G, $$H] of any $T: x, array [$$Y, $$E, $$F, $$G, $$H] of any $T: y);
function array [int, $$E, $$F, $$G, $$H, $$I] of any $T: '++'(array [$$X, $$E, $$F, $$G, $$H, $$I] of any $T: x, array [$$Y, $$E, $$F, $$G, $$H, $$I] of any $T: y);

/** Joins `y` onto the end of `x` along the first dimension. */
function array [int] of $T: concat_index_1(array [$$X11] of any $T: x, array [$$X12] of any $T: y) :: native;
function array [int,$$X2] of $T: concat_index_1(array [$$X11,$$X2] of any $T: x, array [$$X12,$$X2] of any $T: y) :: native;
function array [int,$$X2,$$X3] of $T: concat_index_1(array [$$X11,$$X2,$$X3] of any $T: x, array [$$X12,$$X2,$$X3] of any $T: y) :: native;
function array [int,$$X2,$$X3,$$X4] of $T: concat_index_1(array [$$X11,$$X2,$$X3,$$X4] of any $T: x, array [$$X12,$$X2,$$X3,$$X4] of any $T: y) :: native;
function array [int,$$X2,$$X3,$$X4,$$X5] of $T: concat_index_1(array [$$X11,$$X2,$$X3,$$X4,$$X5] of any $T: x, array [$$X12,$$X2,$$X3,$$X4,$$X5] of any $T: y) :: native;
function array [int,$$X2,$$X3,$$X4,$$X5,$$X6] of $T: concat_index_1(array [$$X11,$$X2,$$X3,$$X4,$$X5,$$X6] of any $T: x, array [$$X12,$$X2,$$X3,$$X4,$$X5,$$X6] of any $T: y) :: native;
define function array [int] of any $T: concat_index_1(array [$$E] of any $T: x, array [$$F] of any $T: y) = x ++ y;
define function array [int, $$G] of any $T: concat_index_1(array [$$E, $$G] of any $T: x, array [$$F, $$G] of any $T: y) = x ++ y;

/** Joins `y` onto the end of `x` along the second dimension. */
function array [$$X1,int] of $T: concat_index_2(array [$$X1,$$X21] of any $T: x, array [$$X1,$$X22] of any $T: y) :: native;
function array [$$X1,int,$$X3] of $T: concat_index_2(array [$$X1,$$X21,$$X3] of any $T: x, array [$$X1,$$X22,$$X3] of any $T: y) :: native;
function array [$$X1,int,$$X3,$$X4] of $T: concat_index_2(array [$$X1,$$X21,$$X3,$$X4] of any $T: x, array [$$X1,$$X22,$$X3,$$X4] of any $T: y) :: native;
function array [$$X1,int,$$X3,$$X4,$$X5] of $T: concat_index_2(array [$$X1,$$X21,$$X3,$$X4,$$X5] of any $T: x, array [$$X1,$$X22,$$X3,$$X4,$$X5] of any $T: y) :: native;
function array [$$X1,int,$$X3,$$X4,$$X5,$$X6] of $T: concat_index_2(array [$$X1,$$X21,$$X3,$$X4,$$X5,$$X6] of any $T: x, array [$$X1,$$X22,$$X3,$$X4,$$X5,$$X6] of any $T: y) :: native;
define function array [$$E, int] of any $T: concat_index_2(array [$$E, $$F] of any $T: x, array [$$E, $$G] of any $T: y) =
  array2d(index_set_1of2(x), 1..card(index_set_2of2(x)) + card(index_set_2of2(y)),
    [each | i in index_set_1of2(x), each in row(x, i) ++ row(y, i)]);

/** Joins `y` onto the end of `x` along the third dimension. */
function array [$$X1,$$X2,int] of $T: concat_index_3(array [$$X1,$$X2,$$X31] of any $T: x, array [$$X1,$$X2,$$X32] of any $T: y) :: native;
function array [$$X1,$$X2,int,$$X4] of $T: concat_index_3(array [$$X1,$$X2,$$X31,$$X4] of any $T: x, array [$$X1,$$X2,$$X32,$$X4] of any $T: y) :: native;
function array [$$X1,$$X2,int,$$X4,$$X5] of $T: concat_index_3(array [$$X1,$$X2,$$X31,$$X4,$$X5] of any $T: x, array [$$X1,$$X2,$$X32,$$X4,$$X5] of any $T: y) :: native;
function array [$$X1,$$X2,int,$$X4,$$X5,$$X6] of $T: concat_index_3(array [$$X1,$$X2,$$X31,$$X4,$$X5,$$X6] of any $T: x, array [$$X1,$$X2,$$X32,$$X4,$$X5,$$X6] of any $T: y) :: native;
define function array [$$E, $$F, int] of any $T: concat_index_3(array [$$E, $$F, $$G] of any $T: x, array [$$E, $$F, $$H] of any $T: y) =
  array3d(index_set_1of3(x), index_set_2of3(x), 1..card(index_set_3of3(x)) + card(index_set_3of3(y)),
    [each | i in index_set_1of3(x), j in index_set_2of3(x), each in x[i, j, ..] ++ y[i, j, ..]]);

/** Joins `y` onto the end of `x` along the fourth dimension. */
function array [$$X1,$$X2,$$X3,int] of $T: concat_index_4(array [$$X1,$$X2,$$X3,$$X41] of any $T: x, array [$$X1,$$X2,$$X3,$$X42] of any $T: y) :: native;
function array [$$X1,$$X2,$$X3,int,$$X5] of $T: concat_index_4(array [$$X1,$$X2,$$X3,$$X41,$$X5] of any $T: x, array [$$X1,$$X2,$$X3,$$X42,$$X5] of any $T: y) :: native;
function array [$$X1,$$X2,$$X3,int,$$X5,$$X6] of $T: concat_index_4(array [$$X1,$$X2,$$X3,$$X41,$$X5,$$X6] of any $T: x, array [$$X1,$$X2,$$X3,$$X42,$$X5,$$X6] of any $T: y) :: native;

/** Joins `y` onto the end of `x` along the fifth dimension. */
function array [$$X1,$$X2,$$X3,$$X4,int] of $T: concat_index_5(array [$$X1,$$X2,$$X3,$$X4,$$X51] of any $T: x, array [$$X1,$$X2,$$X3,$$X4,$$X52] of any $T: y) :: native;
function array [$$X1,$$X2,$$X3,$$X4,int,$$X6] of $T: concat_index_5(array [$$X1,$$X2,$$X3,$$X4,$$X51,$$X6] of any $T: x, array [$$X1,$$X2,$$X3,$$X4,$$X52,$$X6] of any $T: y) :: native;

/** Joins `y` onto the end of `x` along the sixth dimension. */
function array [$$X1,$$X2,$$X3,$$X4,$$X5,int] of $T: concat_index_6(array [$$X1,$$X2,$$X3,$$X4,$$X5,$$X61] of any $T: x, array [$$X1,$$X2,$$X3,$$X4,$$X5,$$X61] of any $T: y) :: native;

/** Keeps only the parts of `x` whose first index is in `S`. */
function array [int] of $T: select_from_index_1(array [$$X1] of any $T: x, set of $$X1: S) :: native;
function array [int,$$X2] of $T: select_from_index_1(array [$$X1, $$X2] of any $T: x, set of $$X1: S) :: native;
function array [int,$$X2,$$X3] of $T: select_from_index_1(array [$$X1, $$X2, $$X3] of any $T: x, set of $$X1: S) :: native;
function array [int,$$X2,$$X3,$$X4] of $T: select_from_index_1(array [$$X1, $$X2, $$X3, $$X4] of any $T: x, set of $$X1: S) :: native;
function array [int,$$X2,$$X3,$$X4,$$X5] of $T: select_from_index_1(array [$$X1, $$X2, $$X3, $$X4, $$X5] of any $T: x, set of $$X1: S) :: native;
function array [int,$$X2,$$X3,$$X4,$$X5,$$X6] of $T: select_from_index_1(array [$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X1: S) :: native;
define function array [int] of any $T: select_from_index_1(array [$$E] of any $T: x, set of $$E: S) = [x[i] | i in S];
define function array [int, $$F] of any $T: select_from_index_1(array [$$E, $$F] of any $T: x, set of $$E: S) =
  array2d(1..card(S), index_set_2of2(x), [x[i, j] | i in S, j in index_set_2of2(x)]);
define function array [int, $$F, $$G] of any $T: select_from_index_1(array [$$E, $$F, $$G] of any $T: x, set of $$E: S) =
  array3d(1..card(S), index_set_2of3(x), index_set_3of3(x), [each | i in S, each in x[i, .., ..]]);

/** Keeps only the parts of `x` whose second index is in `S`. */
function array [$$X1,int] of $T: select_from_index_2(array [$$X1, $$X2] of any $T: x, set of $$X2: S) :: native;
function array [$$X1,int,$$X3] of $T: select_from_index_2(array [$$X1, $$X2, $$X3] of any $T: x, set of $$X2: S) :: native;
function array [$$X1,int,$$X3,$$X4] of $T: select_from_index_2(array [$$X1, $$X2, $$X3, $$X4] of any $T: x, set of $$X2: S) :: native;
function array [$$X1,int,$$X3,$$X4,$$X5] of $T: select_from_index_2(array [$$X1, $$X2, $$X3, $$X4, $$X5] of any $T: x, set of $$X2: S) :: native;
function array [$$X1,int,$$X3,$$X4,$$X5,$$X6] of $T: select_from_index_2(array [$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X2: S) :: native;
define function array [$$E, int] of any $T: select_from_index_2(array [$$E, $$F] of any $T: x, set of $$F: S) =
  array2d(index_set_1of2(x), 1..card(S), [x[i, j] | i in index_set_1of2(x), j in S]);
define function array [$$E, int, $$G] of any $T: select_from_index_2(array [$$E, $$F, $$G] of any $T: x, set of $$F: S) =
  array3d(index_set_1of3(x), 1..card(S), index_set_3of3(x), [each | i in index_set_1of3(x), j in S, each in x[i, j, ..]]);

/** Keeps only the parts of `x` whose third index is in `S`. */
function array [$$X1,$$X2,int] of $T: select_from_index_3(array [$$X1, $$X2, $$X3] of any $T: x, set of $$X3: S) :: native;
function array [$$X1,$$X2,int,$$X4] of $T: select_from_index_3(array [$$X1, $$X2, $$X3, $$X4] of any $T: x, set of $$X3: S) :: native;
function array [$$X1,$$X2,int,$$X4,$$X5] of $T: select_from_index_3(array [$$X1, $$X2, $$X3, $$X4, $$X5] of any $T: x, set of $$X3: S) :: native;
function array [$$X1,$$X2,int,$$X4,$$X5,$$X6] of $T: select_from_index_3(array [$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X3: S) :: native;
define function array [$$E, $$F, int] of any $T: select_from_index_3(array [$$E, $$F, $$G] of any $T: x, set of $$G: S) =
  array3d(index_set_1of3(x), index_set_2of3(x), 1..card(S), [x[i, j, k] | i in index_set_1of3(x), j in index_set_2of3(x), k in S]);

/** Keeps only the parts of `x` whose fourth index is in `S`. */
function array [$$X1,$$X2,$$X3,int] of $T: select_from_index_4(array [$$X1, $$X2, $$X3, $$X4] of any $T: x, set of $$X4: S) :: native;
function array [$$X1,$$X2,$$X3,int,$$X5] of $T: select_from_index_4(array [$$X1, $$X2, $$X3, $$X4, $$X5] of any $T: x, set of $$X4: S) :: native;
function array [$$X1,$$X2,$$X3,int,$$X5,$$X6] of $T: select_from_index_4(array [$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X4: S) :: native;

/** Keeps only the parts of `x` whose fifth index is in `S`. */
function array [$$X1,$$X2,$$X3,$$X4,int] of $T: select_from_index_5(array [$$X1, $$X2, $$X3, $$X4, $$X5] of any $T: x, set of $$X5: S) :: native;
function array [$$X1,$$X2,$$X3,$$X4,int,$$X6] of $T: select_from_index_5(array [$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X5: S) :: native;

/** Keeps only the parts of `x` whose sixth index is in `S`. */
function array [$$X1,$$X2,$$X3,$$X4,$$X5,int] of $T: select_from_index_6(array [$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X6: S) :: native;

/** How many elements `x` has, counting all dimensions. */
function int: length(array [$T] of any $U: x) :: native;

/** The elements of `x` from last to first, over the same index set. */
function array [$$E] of any $T: reverse(array [$$E] of any $T: x);
define function array [$$E] of any $T: reverse(array [$$E] of any $T: x) =
  let { any: listed = array1d(x) } in arrayXd(x, [listed[length(x) + 1 - i] | i in 1..length(x)]);

/** Pairs up the elements of `x` and `y` that share an index. */
function array [$$E] of tuple(any $T, any $U): zip(array [$$E] of any $T: x, array [$$E] of any $U: y);
define function array [$$E] of tuple(any $T, any $U): zip(array [$$E] of any $T: x, array [$$E] of any $U: y) =
  assert(index_set(y) = index_set(x), "`y` has the index set \(index_set(y)), but `x` has \(index_set(x))",
    array1d(index_set(x), [(x[i], y[i]) | i in index_set(x)]));

/** Splits an array of pairs into an array of first fields and an array of second fields. */
function tuple(array [$$E] of any $T, array [$$E] of any $U): unzip(array [$$E] of tuple($T, $U): x);
define function tuple(array [$$E] of $T, array [$$E] of $U): unzip(array [$$E] of tuple($T, $U): x) =
  (array1d(index_set(x), [pair.1 | pair in x]), array1d(index_set(x), [pair.2 | pair in x]));

/** True when `x` and `y` are indexed identically in every dimension. */
test index_sets_agree(array [$T] of any $U: x, array [$T] of any $W: y) :: native;

/** The valid indices of the one-dimensional array `x`. */
function set of $$E: index_set(array [$$E] of any $U: x) :: native;

/** The valid row indices of the matrix `x`. */
function set of $$E: index_set_1of2(array [$$E, $$F] of any $U: x) :: native;

/** The valid column indices of the matrix `x`. */
function set of $$F: index_set_2of2(array [$$E, $$F] of any $U: x) :: native;

/** The valid indices in the first dimension of the three-dimensional array `x`. */
function set of $$E: index_set_1of3(array [$$E, $$F, $$G] of any $U: x) :: native;

/** The valid indices in the second dimension of the three-dimensional array `x`. */
function set of $$F: index_set_2of3(array [$$E, $$F, $$G] of any $U: x) :: native;

/** The valid indices in the third dimension of the three-dimensional array `x`. */
function set of $$G: index_set_3of3(array [$$E, $$F, $$G] of any $U: x) :: native;

/** The valid indices in the first dimension of the four-dimensional array `x`. */
function set of $$E: index_set_1of4(array [$$E, $$F, $$G, $$H] of any $U: x) :: native;

/** The valid indices in the second dimension of the four-dimensional array `x`. */
function set of $$F: index_set_2of4(array [$$E, $$F, $$G, $$H] of any $U: x) :: native;

/** The valid indices in the third dimension of the four-dimensional array `x`. */
function set of $$G: index_set_3of4(array [$$E, $$F, $$G, $$H] of any $U: x) :: native;

/** The valid indices in the fourth dimension of the four-dimensional array `x`. */
function set of $$H: index_set_4of4(array [$$E, $$F, $$G, $$H] of any $U: x) :: native;

/** The valid indices in the first dimension of the five-dimensional array `x`. */
function set of $$E: index_set_1of5(array [$$E, $$F, $$G, $$H, $$I] of any $U: x) :: native;

/** The valid indices in the second dimension of the five-dimensional array `x`. */
function set of $$F: index_set_2of5(array [$$E, $$F, $$G, $$H, $$I] of any $U: x) :: native;

/** The valid indices in the third dimension of the five-dimensional array `x`. */
function set of $$G: index_set_3of5(array [$$E, $$F, $$G, $$H, $$I] of any $U: x) :: native;

/** The valid indices in the fourth dimension of the five-dimensional array `x`. */
function set of $$H: index_set_4of5(array [$$E, $$F, $$G, $$H, $$I] of any $U: x) :: native;

/** The valid indices in the fifth dimension of the five-dimensional array `x`. */
function set of $$I: index_set_5of5(array [$$E, $$F, $$G, $$H, $$I] of any $U: x) :: native;

/** The valid indices in the first dimension of the six-dimensional array `x`. */
function set of $$E: index_set_1of6(array [$$E, $$F, $$G, $$H, $$I, $$J] of any $U: x) :: native;

/** The valid indices in the second dimension of the six-dimensional array `x`. */
function set of $$F: index_set_2of6(array [$$E, $$F, $$G, $$H, $$I, $$J] of any $U: x) :: native;

/** The valid indices in the third dimension of the six-dimensional array `x`. */
function set of $$G: index_set_3of6(array [$$E, $$F, $$G, $$H, $$I, $$J] of any $U: x) :: native;

/** The valid indices in the fourth dimension of the six-dimensional array `x`. */
function set of $$H: index_set_4of6(array [$$E, $$F, $$G, $$H, $$I, $$J] of any $U: x) :: native;

/** The valid indices in the fifth dimension of the six-dimensional array `x`. */
function set of $$I: index_set_5of6(array [$$E, $$F, $$G, $$H, $$I, $$J] of any $U: x) :: native;

/** The valid indices in the sixth dimension of the six-dimensional array `x`. */
function set of $$J: index_set_6of6(array [$$E, $$F, $$G, $$H, $$I, $$J] of any $U: x) :: native;

/** Flattens `x`, row by row, into one dimension indexed from 1. */
function array [int] of any $V: array1d(array [$U] of any $V: x) :: native;
/** Flattens `x`, row by row, into one dimension indexed by `S`. */
function array [$$E] of any $V: array1d(set of $$E: S, array [$U] of any $V: x) :: native;

/** Reshapes `x` into a matrix with rows `S1` and columns `S2`, filled row by row. */
function array [$$E, $$F] of any $V: array2d(set of $$E: S1, set of $$F: S2, array [$U] of any $V: x) :: native;
/** Builds a matrix from `x`, row by row, with its row and column indices listed in `S1` and `S2`. */
function array [$$E, $$F] of any $V: array2d(array [int] of $$E: S1, array [int] of $$F: S2, array [int] of any $V: x);

function array [$$E] of any $V: arrayNd(array [int] of $$E: S1, array [int] of any $V: x);
function array [$$E, $$F] of any $V: arrayNd(array [int] of $$E: S1, array [int] of $$F: S2, array [int] of any $V: x);
function array [$$E, $$F, $$G] of any $V: arrayNd(array [int] of $$E: S1, array [int] of $$F: S2, array [int] of $$G: S3, array [int] of any $V: x);
function array [$$E, $$F, $$G, $$H] of any $V: arrayNd(array [int] of $$E: S1, array [int] of $$F: S2, array [int] of $$G: S3, array [int] of $$H: S4, array [int] of any $V: x);
function array [$$E, $$F, $$G, $$H, $$I] of any $V: arrayNd(array [int] of $$E: S1, array [int] of $$F: S2, array [int] of $$G: S3, array [int] of $$H: S4, array [int] of $$I: S5, array [int] of any $V: x);
function array [$$E, $$F, $$G, $$H, $$I, $$J] of any $V: arrayNd(array [int] of $$E: S1, array [int] of $$F: S2, array [int] of $$G: S3, array [int] of $$H: S4, array [int] of $$I: S5, array [int] of $$J: S6, array [int] of any $V: x);
define function array [$$E] of any $V: arrayNd(array [int] of $$E: S1, array [int] of any $V: x) =
  [S1[i]: x[i] | i in index_set(S1)];
define function array [$$E, $$F] of any $V: arrayNd(array [int] of $$E: S1, array [int] of $$F: S2, array [int] of any $V: x) =
  [(S1[i], S2[i]): x[i] | i in index_set(S1)];
define function array [$$E, $$F, $$G] of any $V: arrayNd(array [int] of $$E: S1, array [int] of $$F: S2, array [int] of $$G: S3, array [int] of any $V: x) =
  [(S1[i], S2[i], S3[i]): x[i] | i in index_set(S1)];

/** Reshapes `x` into three dimensions indexed by `S1` to `S3`, the last index varying fastest. */
function array [$$E, $$F, $$G] of any $V: array3d(set of $$E: S1, set of $$F: S2, set of $$G: S3, array [$U] of any $V: x) :: native;

/** Reshapes `x` into four dimensions indexed by `S1` to `S4`, the last index varying fastest. */
function array [$$E, $$F, $$G, $$H] of any $V: array4d(set of $$E: S1, set of $$F: S2, set of $$G: S3, set of $$H: S4, array [$U] of any $V: x) :: native;

/** Reshapes `x` into five dimensions indexed by `S1` to `S5`, the last index varying fastest. */
function array [$$E, $$F, $$G, $$H, $$I] of any $V: array5d(set of $$E: S1, set of $$F: S2, set of $$G: S3, set of $$H: S4, set of $$I: S5, array [$U] of any $V: x) :: native;

/** Reshapes `x` into six dimensions indexed by `S1` to `S6`, the last index varying fastest. */
function array [$$E, $$F, $$G, $$H, $$I, $$J] of any $V: array6d(set of $$E: S1, set of $$F: S2, set of $$G: S3, set of $$H: S4, set of $$I: S5, set of $$J: S6, array [$U] of any $V: x) :: native;

/** Makes a reshaping call such as `array2d` fail when it would merely shift the existing indices. */
annotation array_check_form;

/** The elements of `y`, laid out in the shape and index sets of `x`. */
function array [$T] of any $V: arrayXd(array [$T] of any $X: x, array [$U] of any $V: y) :: native;

/** A range as large as `s` whose first value is `min(idx)`. */
function set of $$E: shift_index_set(set of $$E: idx, set of $$F: s);
define function set of int: shift_index_set(set of int: idx, set of int: s) =
  {min(idx) + step | step in 0..<card(s)};

/** Renumbers `y` so that its indices begin at `min(idx)`. */
function array [$$E] of any $V: array_index_shift(set of $$E: idx, array [$$F] of any $V: y);
/** Renumbers `y` so that each dimension begins at the least value of the matching `idx` argument. */
function array [$$E,$$F] of any $V: array_index_shift(set of $$E: idx1, set of $$F: idx2, array [$$G,$$H] of any $V: y);
function array [$$E,$$F,$$G] of any $V: array_index_shift(set of $$E: idx1, set of $$F: idx2, set of $$G: idx3, array [$$H,$$I,$$J] of any $V: y);
function array [$$E,$$F,$$G,$$H] of any $V: array_index_shift(set of $$E: idx1, set of $$F: idx2, set of $$G: idx3, set of $$H: idx4, array [$$I,$$J,$$K,$$L] of any $V: y);
function array [$$E,$$F,$$G,$$H,$$I] of any $V: array_index_shift(set of $$E: idx1, set of $$F: idx2, set of $$G: idx3, set of $$H: idx4, set of $$I: idx5, array [$$J,$$K,$$L,$$M,$$N] of any $V: y);
function array [$$E,$$F,$$G,$$H,$$I,$$J] of any $V: array_index_shift(set of $$E: idx1, set of $$F: idx2, set of $$G: idx3, set of $$H: idx4, set of $$I: idx5, set of $$J: idx6, array [$$K,$$L,$$M,$$N,$$O,$$P] of any $V: y);
define function array [int] of any $V: array_index_shift(set of int: idx, array [int] of any $V: y) =
  if length(y) = 0 then [] else array1d(min(idx)..<min(idx) + length(y), y) endif;
define function array [int, int] of any $V: array_index_shift(set of int: idx1, set of int: idx2, array [int, int] of any $V: y) = let {
    any: first = [min(each) default 1 | each in [idx1, idx2]];
    any: size = [card(index_set_1of2(y)), card(index_set_2of2(y))];
    any: over = [first[d]..<first[d] + size[d] | d in 1..2];
  } in array2d(over[1], over[2], y);
define function array [int, int, int] of any $V: array_index_shift(set of int: idx1, set of int: idx2, set of int: idx3, array [int, int, int] of any $V: y) = let {
    any: first = [min(each) default 1 | each in [idx1, idx2, idx3]];
    any: size = [card(index_set_1of3(y)), card(index_set_2of3(y)), card(index_set_3of3(y))];
    any: over = [first[d]..<first[d] + size[d] | d in 1..3];
  } in array3d(over[1], over[2], over[3], y);

function array [$$E] of any $T: row(array [$$F, $$E] of any $T: x, $$F: r);

/** Column `c` of the matrix `x`, as a one-dimensional array. */
function array [$$E] of any $T: col(array [$$E, $$F] of any $T: x, $$F: c);

/** The part of `x` that the sets `s` pick out, as a one-dimensional array indexed by `dims1`. */
function array [$$F] of any $T: slice_1d(array [$E] of any $T: x, array [int] of set of int: s, set of $$F: dims1) :: native;

/** The part of `x` that the sets `s` pick out, as a two-dimensional array indexed by `dims1` and `dims2`. */
function array [$$F, $$G] of any $T: slice_2d(array [$E] of any $T: x, array [int] of set of int: s, set of $$F: dims1, set of $$G: dims2) :: native;

/** The part of `x` that the sets `s` pick out, as a three-dimensional array indexed by `dims1` to `dims3`. */
function array [$$F, $$G, $$H] of any $T: slice_3d(array [$E] of any $T: x, array [int] of set of int: s, set of $$F: dims1, set of $$G: dims2, set of $$H: dims3) :: native;

/** The part of `x` that the sets `s` pick out, as a four-dimensional array indexed by `dims1` to `dims4`. */
function array [$$F, $$G, $$H, $$I] of any $T: slice_4d(array [$E] of any $T: x, array [int] of set of int: s, set of $$F: dims1, set of $$G: dims2, set of $$H: dims3, set of $$I: dims4) :: native;

/** The part of `x` that the sets `s` pick out, as a five-dimensional array indexed by `dims1` to `dims5`. */
function array [$$F, $$G, $$H, $$I, $$J] of any $T: slice_5d(array [$E] of any $T: x, array [int] of set of int: s, set of $$F: dims1, set of $$G: dims2, set of $$H: dims3, set of $$I: dims4, set of $$J: dims5) :: native;

/** The part of `x` that the sets `s` pick out, as a six-dimensional array indexed by `dims1` to `dims6`. */
function array [$$F, $$G, $$H, $$I, $$J, $$K] of any $T: slice_6d(array [$E] of any $T: x, array [int] of set of int: s, set of $$F: dims1, set of $$G: dims2, set of $$H: dims3, set of $$I: dims4, set of $$J: dims5, set of $$K: dims6) :: native;

/** True when `i` is a valid index into `x`. */
test has_index($$E: i, array [$$E] of any $T: x);
define test has_index(int: i, array [int] of any $T: x) = i in index_set(x);

/** True when some element of `x` equals `e`. */
test has_element($T: e, array [int] of $T: x);
test has_element($T: e, array [int] of opt $T: x);
predicate has_element($T: e, array [$$E] of any $T: x);
define test has_element(opt $T: e, array [int] of opt $T: x) = exists(each in x)(each = e);

/** The set of values found in `x`. */
function var set of $$T: array2set(array [$X] of var $$T: x);
function var set of $$T: array2set(array [$X] of var opt $$T: x);
function set of $$T: array2set(array [int] of $$T: x);
function set of $$T: array2set(array [int] of opt $$T: x);
function set of bool: array2set(array [int] of bool: x);
function set of float: array2set(array [int] of float: x);
define function set of bool: array2set(array [int] of bool: x) = {each | each in x};
define function set of int: array2set(array [int] of opt int: x) = {deopt(each) | each in x where occurs(each)};
define function set of float: array2set(array [int] of float: x) = {each | each in x};

/** True when `x` equals some element of the array `y`. */
function bool: 'in'($X: x, array [$T] of $X: y);
function bool: 'in'(opt $X: x, array [$T] of opt $X: y);
function var bool: 'in'(var $X: x, array [$T] of var $X: y);
function var bool: 'in'(var opt $X: x, array [$T] of var opt $X: y);
function bool: 'in'(set of $X: x, array [$T] of set of $X: y);
function var bool: 'in'(var set of $$X: x, array [$T] of var set of $$X: y);
