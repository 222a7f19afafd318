% `print` is answered with an output item.
var 1..3: x;
print(x); % error: syntax-error; output item
println("x"); % error: syntax-error; output item
constraint printf("x"); % error: undefined-name; output item
