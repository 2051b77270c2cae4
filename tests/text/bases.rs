//! Bases with every kind of name, among them names whose steps leave their own field.

use based_numbers::basis;

basis! {
    pub struct Golden = [1, (1 + sqrt(5))/2];
    pub struct Silver = [1, 1 + sqrt(2)];
    pub struct Sums = [1, 1 - sqrt(2), -(sqrt(2) + sqrt(3)), 1/(1 + sqrt(6))];
    pub struct Negative = [1, -sqrt(2)/3];
    pub struct Cubic = [1, cbrt(2), cbrt(4)];
    pub struct Heptagon = [1, cos(2*pi/7), cos(4*pi/7)];
    pub struct Plastic = [1, root_of(x^3 - x - 1, near = 1.3), root_of(x^3 - x - 1, near = 1.3)^2];
    pub struct Tangent = [1, tan(22.5 deg)];
    pub struct Fifth = span(2^(1/5));
    pub struct Mixed = span(cbrt(2), sqrt(3));
    pub struct Products = [1, sqrt(2)*sqrt(3), sqrt(2)*sqrt(5), 2*sqrt(3)*sqrt(5)];
    pub struct Quotient = [2/2, sqrt(3)/sqrt(0.5)];
    pub struct Square = [1, (sqrt(2) + sqrt(3))^2];
    pub struct Negated = [1, -(sqrt(2)*sqrt(3))];
    pub struct Brackets = [1, (sqrt(2) + sqrt(3))*(sqrt(2) + 2*sqrt(3))];
    pub struct Sines = [1, sin(pi/5)*sin(2*pi/5)];
    pub struct Powers = [1, 2^(3/4)*2^(-1/4)];
    #[basis(fixed)]
    pub struct Word = [1, sqrt(2)];
}
