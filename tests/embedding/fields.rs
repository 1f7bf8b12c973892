//! R code in a method reads the fields of `self`.

use rshape::{Double, Matrix, Vector, r, rows};

struct Bias(f64);

struct Layer {
    w: Matrix<Double, 1, 2>,
    bias: Bias,
    r#type: &'static str,
}

impl Layer {
    fn forward(&mut self, x: [f64; 2]) -> Vector<Double, 1> {
        self.w = r! { self.w * 2 };
        r!(r#" if (self.type == 'linear') drop(self.w %*% x) + self.bias.0 else 0 "#)
    }
}

#[test]
fn fields_keep_their_types() {
    let mut layer = Layer { w: rows([[1.0, 2.0]]), bias: Bias(0.5), r#type: "linear" };
    assert_eq!(layer.forward([1.0, 10.0]).scalar(), Some(42.5));
}
