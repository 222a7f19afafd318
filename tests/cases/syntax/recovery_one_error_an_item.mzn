% An item gets one syntax error however broken it is, and checking goes on after it.
int: a = (1 + * 2 ] , ) 3; % error: syntax-error
int: b = "text"; % error: type-mismatch
constraint forall(i in 1..3)(
  i + > 2 /\ % error: syntax-error
  i * < 3
);
constraint missing > 0; % error: undefined-name
int: c = let {
  int: p = 1 +; % error: syntax-error
  int: q = 2;
  constraint q > 0;
} in p + q;
bool: d = 1.5; % error: type-mismatch
