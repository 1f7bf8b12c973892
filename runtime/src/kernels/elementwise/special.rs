//! Rounding and special functions of single doubles.

use crate::faults;
use crate::kernels::common::extended::Product;

fn power_of_ten(exponent: i32) -> f64 {
    if exponent < 0 { 1.0 / power_of_ten(-exponent) } else { 10f64.powf(exponent.into()) }
}

/// `round(x, digits)`: the nearer of the two neighbours with that many decimals, as doubles; the even one in a tie.
pub fn round(x: f64, digits: f64) -> f64 {
    let digits = (digits + 0.5).floor();
    let size = x.abs();
    if digits == 0.0 {
        return x.round_ties_even();
    }
    if x == 0.0 || x.is_infinite() {
        return x;
    }
    if digits < -308.0 {
        return 0.0;
    }
    // A double holds 15 digits, so later ones are left alone.
    if digits + (f64::from(libm::ilogb(size)) + 0.5) * std::f64::consts::LOG10_2 > 15.0 {
        return x;
    }
    // Two factors, since 10^digits may overflow.
    let digits = digits as i32;
    let (scale, excess) = (power_of_ten(digits.min(308)), power_of_ten((digits - 308).max(0)));
    let scaled = size * scale * excess;
    let (down, up) = (scaled.floor() / scale / excess, scaled.ceil() / scale / excess);
    let (below, above) = (size - down, up - size);
    if below < above || (below == above && scaled.floor() % 2.0 == 0.0) { down } else { up }.copysign(x)
}

/// `signif(x, digits)`.
pub fn signif(x: f64, digits: f64) -> f64 {
    let digits = digits.round().max(1.0);
    if x == 0.0 || x.is_infinite() || digits > 22.0 {
        return x;
    }
    match (digits - 1.0 - x.abs().log10().floor()) as i32 {
        shift @ 0..=307 => (x * power_of_ten(shift)).round_ties_even() / power_of_ten(shift),
        shift @ -307..0 => (x / power_of_ten(-shift)).round_ties_even() * power_of_ten(-shift),
        _ => format!("{x:.*e}", digits as usize - 1).parse().unwrap_or(x),
    }
}

/// `gamma(x)`, which R leaves undefined at 0.
pub fn gamma(x: f64) -> f64 {
    match x {
        0.0 => f64::NAN,
        // Factorials are the nearest doubles.
        1.0..=171.0 if x.fract() == 0.0 => (1..x as u8).map(f64::from).fold(Product::ONE, Product::times).value(),
        _ => libm::tgamma(x),
    }
}

/// `log(x, base)`, exact for powers of 10 and of 2.
pub fn log(x: f64, base: f64) -> f64 {
    match base {
        10.0 => x.log10(),
        2.0 => x.log2(),
        _ => x.ln() / base.ln(),
    }
}

/// `choose(n, k)` for any real `n`.
pub fn choose(n: f64, k: f64) -> f64 {
    let whole_k = k.round_ties_even();
    if (k - whole_k).abs() > 1e-7 {
        faults::warn(&format!("'k' ({k:.2}) must be integer, rounded to {whole_k:.0}"));
    }
    let whole_n = n.round_ties_even();
    let is_whole = (n - whole_n).abs() <= 1e-7 * n.abs().max(1.0);
    let k = if is_whole && n >= 0.0 { whole_k.min(whole_n - whole_k) } else { whole_k };
    let value = match k {
        ..0.0 => return 0.0,
        ..1000.0 => (1..=k as u32).map(f64::from).fold(1.0, |product, j| product * ((n - j + 1.0) / j)),
        _ if n < 0.0 => choose(k - n - 1.0, k) * if k % 2.0 == 0.0 { 1.0 } else { -1.0 },
        _ => {
            let (rest, sign) = libm::lgamma_r(n - k + 1.0);
            f64::from(sign) * (libm::lgamma(n + 1.0) - libm::lgamma(k + 1.0) - rest).exp()
        }
    };
    if is_whole { value.round_ties_even() } else { value }
}
