//! The entry point from emitted code.

/// Makes `$name`, a struct around one field `storage`, a number type. It must implement
/// [`Kernels`](crate::number::Kernels) too. `$width` is `growing` or `fixed`,
/// and `$inline` is the attribute for `+`, `-` and `*`.
///
/// It expands in a block that imports [`scope`](super::scope) and defines `FIELD`, `NAMES` and
/// `OWN_NAMES`.
#[doc(hidden)]
#[macro_export]
macro_rules! number_type {
    ($width:ident $name:ident, $degree:tt, $inline:meta) => {
        #[doc(hidden)]
        impl Basis<$degree> for $name {
            type Storage = $crate::number_type!(@storage $width $degree);

            #[inline(always)]
            fn storage(&self) -> &Self::Storage {
                &self.storage
            }
            #[inline(always)]
            fn storage_mut(&mut self) -> &mut Self::Storage {
                &mut self.storage
            }
            #[inline(always)]
            fn wrap(storage: Self::Storage) -> Self {
                Self { storage }
            }
        }

        $crate::number_inherent!($width $name, $degree);
        $crate::number_based!($name, $degree);
        $crate::number_conversions!($width $name, $degree);
        $crate::number_operands!($name, $degree);
        $crate::number_operators!($name, $degree, $inline);
        $crate::number_traits!($name, $degree);
        $crate::number_libraries!($width $name);
    };
    (@storage growing $degree:tt) => { Growing<$degree> };
    (@storage fixed $degree:tt) => { Words<$degree> };
    (@inline growing $words:expr) => { Self { storage: Growing::Inline($words) } };
    (@inline fixed $words:expr) => { Self { storage: $words } };
}
