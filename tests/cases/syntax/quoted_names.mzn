% Single quotes make a name of any text, keywords included.
int: 'oven size' = 3;
int: 'output' = 'oven size' + 1;
int: plain = 2;
enum Loaf = {'rye & seed', White};
record(int: 'in'): door = ('in': 1);
%? 'plain' + 'output'  =>  int
%? 'rye & seed'  =>  Loaf
%? door.'in'  =>  int
