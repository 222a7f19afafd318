% `any` needs a definition that tells a type.
any: decided = let { var opt 1..3: v } in v;
any: a; % error: cannot-infer
any: b = []; % error: cannot-infer
any: c = {}; % error: cannot-infer
any: d = <>; % error: cannot-infer
%? decided  =>  var opt int
