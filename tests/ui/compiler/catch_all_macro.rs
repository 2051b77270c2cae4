use based_numbers::{basis, fields, number};

mod own {
    macro_rules! anything {
        ($($any:tt)*) => { own::K::ONE };
    }
    pub(crate) use anything as K;
    based_numbers::basis!(pub struct K = [1, sqrt(2)];);
}

basis!(impl From<own::K> for fields::Deg7_5;);

fn main() {
    let _ = number!(own::K, sqrt(2));

    type Alias = fields::Deg22_5;
    macro_rules! Alias {
        ($($any:tt)*) => { Alias::ONE };
    }
    let _ = number!(Alias, sqrt(2));
}
