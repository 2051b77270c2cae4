based_numbers::basis! {
    struct Misspelt = [1, sqr(2)];
    struct NoComma = [1 sqrt(2)];
    struct NoHint = [1, root_of(x^2 - 2)];
    struct NoList = sqrt(2);
    struct NoSemicolon = [1]
    struct NoEquals = [1] where sqrt(4) = 2;
    #[basis(fast)]
    struct Option = [1];
    enum NotAStruct {}
    struct Valid = [1];
    impl Valid {
        const NOTHING = ;
        fn method() {}
    }
    impl From<Valid> for Valid;
    impl From<Self> for Valid;
}

fn main() {
    let _ = (Misspelt::ONE, NoSemicolon::ONE, NoEquals::ONE, Valid::NOTHING);
}
