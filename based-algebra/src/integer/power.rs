//! Powers by repeated squaring, under any product.

use core::convert::Infallible;

use dashu_int::ops::BitTest;

/// `base` to a positive `exponent`.
pub fn power<T: Clone>(base: &T, exponent: &impl BitTest, multiply: impl Fn(&T, &T) -> T) -> T {
    let multiply = |left: &T, right: &T| Ok::<_, Infallible>(multiply(left, right));
    let Ok(power) = try_power(base, exponent, multiply);
    power
}

/// [`power`], for a product that may fail. Its right operand is `base`, or else the left one.
pub fn try_power<T: Clone, E>(
    base: &T,
    exponent: &impl BitTest,
    mut multiply: impl FnMut(&T, &T) -> Result<T, E>,
) -> Result<T, E> {
    let mut power = base.clone();
    for bit in (0..exponent.bit_len() - 1).rev() {
        power = multiply(&power, &power)?;
        if exponent.bit(bit) {
            power = multiply(&power, base)?;
        }
    }
    Ok(power)
}
