% The attribute's values are finite, so a decision can select one, and a set can hold them.
enum Grade = {Low, High};
attribute Rating = Grade;
node Hotel { Rating: rating };
list of Hotel: hotels = [spawn Hotel(Rating(grade)) | grade in [High, Low, High]];
set of Rating: wanted = {Rating(High)};
var Hotel: stay;
constraint stay.rating.value = High;
output ["\(stay) \(hotels[2].rating in wanted)\n"];
%* Hotel(1) false
%* Hotel(3) false
