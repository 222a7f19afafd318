% An enum is made of names, constructors and anonymous parts.
enum Numbers = {1, 2}; % error: invalid-enum
enum Words = {"up", "down"}; % error: invalid-enum
enum Span = 1..3; % error: invalid-enum
enum Sum = {One} union {Two}; % error: invalid-enum
