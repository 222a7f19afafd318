% Converting values to text, formatting and output sections.

%% stdlib/stdlib_string.mzn
/** The value of `x` as text. */
function string: show(any $T: x) :: native;
function string: show(array [$U] of any $T: x) :: native;

function string: show_indexed(array [int] of string: idx, array [int] of string: x);
define function string: show_indexed(array [int] of string: idx, array [int] of string: x) =
  "[" ++ join(", ", [idx[i] ++ ": " ++ x[i] | i in index_set(x)]) ++ "]";

function string: showDzn(any $T: x) :: native;
function string: showDzn(array [$U] of any $T: x) :: native;

function string: showDznId(string: x) :: native;

function string: showCheckerOutput() :: native;

/** Writes `x` padded to width `w`; a negative `w` puts the padding on the right. */
function string: show_int(int: w, var int: x) :: native;

/** Writes `x` with `p` decimals, padded to width `w`; a negative `w` puts the padding on the right. */
function string: show_float(int: w, int: p, var float: x) :: native;

/** Lays out the strings `vs` as a matrix with the headers `row_hdr` and `col_hdr`. */
function string: show2d_indexed(array [int] of string: row_hdr, array [int] of string: col_hdr, array [int, int] of string: vs);
define function string: show2d_indexed(array [int] of string: row_hdr, array [int] of string: col_hdr, array [int, int] of string: vs) =
  if length(vs) = 0 then "[| |]" else let {
    int: height = card(index_set_1of2(vs));
    int: width = card(index_set_2of2(vs));
    any: cells = array2d(1..height, 1..width, vs);
    any: rows = array1d(row_hdr);
    any: columns = array1d(col_hdr);
    int: margin = max([0] ++ [string_length(each) + 2 | each in rows]);
    any: room = [max([string_length(each) | each in col(cells, j) ++ [columns[j] default ""]]) | j in 1..width];
    any: heading = [format_justify_string(margin, "") ++ concat(j in 1..width)(format_justify_string(room[j], columns[j]) ++ ": ") | k in 1..1 where length(columns) > 0];
    any: lines = [format_justify_string(margin, (rows[i] ++ ": ") default "") ++ join(", ", [format_justify_string(room[j], cells[i, j]) | j in 1..width]) | i in 1..height];
  } in "[| " ++ join("\n | ", heading ++ lines) ++ "\n |]" endif;

/** Lays out the matrix `x` as text, one row to a line. */
function string: show2d(array [$$E, $$F] of any $T: x);
define function string: show2d(array [$$E, $$F] of any $T: x) = let {
    any: rows = [show(i) | i in index_set_1of2(x)];
    any: columns = [show(j) | j in index_set_2of2(x)];
  } in show2d_indexed([each | each in rows where rows[1] != "1"], [each | each in columns where columns[1] != "1"],
    array2d(1..length(rows), 1..length(columns), [show(each) | each in x]));

/** Lays out the three-dimensional array `x` as text, one matrix after another. */
function string: show3d(array [$$E, $$F, $$G] of any $T: x);
define function string: show3d(array [$$E, $$F, $$G] of any $T: x) =
  if length(x) = 0 then "[| | | |]" else let { int: room = max([string_length(show(each)) | each in x]) } in
    "[| | " ++ join(" |,\n\n   | ", [join(" |\n     ", [join(", ", [format_justify_string(room, show(x[i, j, k]))
      | k in index_set_3of3(x)]) | j in index_set_2of3(x)]) | i in index_set_1of3(x)]) ++ " | |]\n" endif;

/** The value of `x` as JSON text. */
function string: showJSON(any $T: x) :: native;
function string: showJSON(array [$U] of any $T: x) :: native;

/** Assembles a JSON object; each row of `obj` holds a key and then a value already written as JSON. */
function string: json_object(array [int, 1..2] of string: obj);
define function string: json_object(array [int, 1..2] of string: obj) =
  "{" ++ join(",", [show(obj[i, 1]) ++ ":" ++ obj[i, 2] | i in index_set_1of2(obj)]) ++ "}";

/** Assembles a JSON array from the strings `arr`, each already written as JSON. */
function string: json_array(array [int] of string: arr);
define function string: json_array(array [int] of string: arr) = "[" ++ join(",", arr) ++ "]";

/** How many Unicode code points `s` has. */
function int: string_length(string: s) :: native;

/** Cuts `s` at each `sep`; an empty `sep` cuts it into single code points. */
function array [int] of string: string_split(string: s, string: sep) :: native;

/** The text of `s1` followed by that of `s2`. */
function string: '++'(string: s1, string: s2) :: native;

/** All the strings in `s` run together. */
function string: concat(array [$T] of string: s) :: native;

/** All the strings in `s`, with `d` between neighbours. */
function string: join(string: d, array [$T] of string: s) :: native;

/** The value of `x` as text, just like `show`. */
function string: format(any $T: x);
function string: format(array [$U] of any $T: x);
/** Writes `x` padded to width `w`, keeping at most `p` characters (`p` decimals for a float). */
function string: format(int: w, int: p, any $T: x) :: native;
function string: format(int: w, int: p, array [$U] of any $T: x) :: native;
/** Writes `x` padded to width `w`; a negative `w` puts the padding on the right. */
function string: format(int: w, any $T: x) :: native;
function string: format(int: w, array [$U] of any $T: x) :: native;

/** The strings of an output item that prints the model's variables as JSON. */
function array [int] of string: outputJSON() :: native;
/** The strings of an output item that prints the variables as JSON, plus the objective when `b` holds. */
function array [int] of string: outputJSON(bool: b) :: native;

/** The strings of an output item that prints the model's parameters as JSON. */
function array [int] of string: outputJSONParameters() :: native;

/** Pads `x` to width `w`; a negative `w` puts the padding on the right. */
function string: format_justify_string(int: w, string: x) :: native;
/** Cuts `x` to at most `p` characters and pads it to width `w`, on the right if `w` is negative. */
function string: format_justify_string(int: w, int: p, string: x) :: native;

/** The path of the source file that contains this call. */
function string: file_path() :: native;

/** Appends the text `o` to the solution output section named `s`. */
test output_to_section(string: s, string: o) :: native;
define test output_to_section(string: s, string: o) = true;

/** Appends the value `o`, as JSON, to the solution output section named `s`. */
test output_to_json_section(string: s, any $T: o) :: native;
test output_to_json_section(string: s, array [$U] of any $T: o) :: native;
