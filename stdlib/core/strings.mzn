%% stdlib/stdlib_string.mzn
function string: show(any $T: x) :: native;
function string: show(array [$U] of any $T: x) :: native;

function string: show_indexed(array [int] of string: idx, array [int] of string: x);

function string: showDzn(any $T: x) :: native;
function string: showDzn(array [$U] of any $T: x) :: native;

function string: showDznId(string: x) :: native;

function string: showCheckerOutput() :: native;

function string: show_int(int: w, var int: x) :: native;

function string: show_float(int: w, int: p, var float: x) :: native;

function string: show2d_indexed(array [int] of string: row_hdr, array [int] of string: col_hdr, array [int, int] of string: vs);

function string: show2d(array [$$E, $$F] of any $T: x);

function string: show3d(array [$$E, $$F, $$G] of any $T: x);

function string: showJSON(any $T: x) :: native;
function string: showJSON(array [$U] of any $T: x) :: native;

function string: json_object(array [int, 1..2] of string: obj);

function string: json_array(array [int] of string: arr);

function int: string_length(string: s) :: native;

function array [int] of string: string_split(string: s, string: sep) :: native;

function string: '++'(string: s1, string: s2) :: native;

function string: concat(array [$T] of string: s) :: native;

function string: join(string: d, array [$T] of string: s) :: native;

function string: format(any $T: x);
function string: format(array [$U] of any $T: x);
function string: format(int: w, int: p, any $T: x) :: native;
function string: format(int: w, int: p, array [$U] of any $T: x) :: native;
function string: format(int: w, any $T: x) :: native;
function string: format(int: w, array [$U] of any $T: x) :: native;

function array [int] of string: outputJSON() :: native;
function array [int] of string: outputJSON(bool: b) :: native;

function array [int] of string: outputJSONParameters() :: native;

function string: format_justify_string(int: w, string: x) :: native;
function string: format_justify_string(int: w, int: p, string: x) :: native;

function string: file_path() :: native;

test output_to_section(string: s, string: o) :: native;

test output_to_json_section(string: s, any $T: o) :: native;
test output_to_json_section(string: s, array [$U] of any $T: o) :: native;
