//! The feature `serde`.

use crate::{Q2, Word};

#[test]
fn a_number_is_stored_as_its_coefficients() {
    for_types!(T in [Q2, Word] {
        let (x, stored) = (T::from_fraction([3, -2], 4), r#"["3/4","-1/2"]"#);
        assert_eq!(serde_json::to_string(&x).unwrap(), stored);
        assert_eq!(serde_json::from_reader::<_, T>(stored.as_bytes()).unwrap(), x);
        assert!(serde_json::from_str::<T>(r#"["3/4"]"#).is_err());
        assert!(serde_json::from_str::<T>(r#"["1/0","0"]"#).is_err());
    });
}
