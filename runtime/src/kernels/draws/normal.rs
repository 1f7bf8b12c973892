//! Normal draws by inversion, with the quantile function of Wichura (1988), Applied Statistics algorithm AS 241.

// The coefficients stand as they were published.
#![allow(clippy::excessive_precision)]

use crate::storage::Generator;

/// A draw with mean 0 and standard deviation 1.
pub fn standard(generator: &mut Generator) -> f64 {
    // One uniform draw has 32 bits, too few for the tails, so it gives only the first 27 and a second gives the rest.
    const SCALE: f64 = (1 << 27) as f64;
    let coarse = (SCALE * generator.uniform()).trunc();
    quantile((coarse + generator.uniform()) / SCALE)
}

/// The coefficients of a numerator and a denominator, from the highest power down.
type Rational = [[f64; 8]; 2];

const CENTRE: Rational = [
    [
        2.509_080_928_730_122_672_7e3,
        3.343_057_558_358_812_810_5e4,
        6.726_577_092_700_870_085_3e4,
        4.592_195_393_154_987_145_7e4,
        1.373_169_376_550_946_112_5e4,
        1.971_590_950_306_551_442_7e3,
        1.331_416_678_917_843_774_5e2,
        3.387_132_872_796_366_608,
    ],
    [
        5.226_495_278_852_854_561e3,
        2.872_908_573_572_194_267_4e4,
        3.930_789_580_009_271_061e4,
        2.121_379_430_158_659_586_7e4,
        5.394_196_021_424_751_107_7e3,
        6.871_870_074_920_579_083e2,
        4.231_333_070_160_091_125_2e1,
        1.0,
    ],
];

const NEAR_TAIL: Rational = [
    [
        7.745_450_142_783_414_076_4e-4,
        2.272_384_498_926_918_458_33e-2,
        2.417_807_251_774_506_117_7e-1,
        1.270_458_252_452_368_382_58,
        3.647_848_324_763_204_605_04,
        5.769_497_221_460_691_405_5,
        4.630_337_846_156_545_295_9,
        1.423_437_110_749_683_577_34,
    ],
    [
        1.050_750_071_644_416_843_24e-9,
        5.475_938_084_995_344_946e-4,
        1.519_866_656_361_645_719_66e-2,
        1.481_039_764_274_800_745_9e-1,
        6.897_673_349_851_000_045_5e-1,
        1.676_384_830_183_803_849_4,
        2.053_191_626_637_758_821_87,
        1.0,
    ],
];

const FAR_TAIL: Rational = [
    [
        2.010_334_399_292_288_132_65e-7,
        2.711_555_568_743_487_578_15e-5,
        1.242_660_947_388_078_438_6e-3,
        2.653_218_952_657_612_309_3e-2,
        2.965_605_718_285_048_912_3e-1,
        1.784_826_539_917_291_335_8,
        5.463_784_911_164_114_369_9,
        6.657_904_643_501_103_777_2,
    ],
    [
        2.044_263_103_389_939_785_64e-15,
        1.421_511_758_316_445_888_7e-7,
        1.846_318_317_510_054_681_8e-5,
        7.868_691_311_456_132_591e-4,
        1.487_536_129_085_061_485_25e-2,
        1.369_298_809_227_358_053_1e-1,
        5.998_322_065_558_879_376_9e-1,
        1.0,
    ],
];

/// `factor` times the rational function at `x`.
fn evaluate(factor: f64, rational: &Rational, x: f64) -> f64 {
    let [above, below] = rational.map(|terms| terms.iter().fold(0.0, |sum, term| sum * x + term));
    factor * above / below
}

/// The number below which a standard normal draw falls with probability `p`.
fn quantile(p: f64) -> f64 {
    let offset = p - 0.5;
    if offset.abs() <= 0.425 {
        return evaluate(offset, &CENTRE, 0.180_625 - offset * offset);
    }
    match (-p.min(1.0 - p).ln()).sqrt() {
        depth if depth <= 5.0 => evaluate(offset.signum(), &NEAR_TAIL, depth - 1.6),
        depth => evaluate(offset.signum(), &FAR_TAIL, depth - 5.0),
    }
}

#[cfg(test)]
mod tests {
    use super::quantile;

    // Draws reach the far tail once in 10^11, so no seed tests it.
    #[test]
    fn the_far_tail_has_the_quantiles_of_r() {
        assert_eq!([1e-12, 1e-17].map(quantile), [-7.0344838253011321, -8.4937932241096004]);
    }
}
