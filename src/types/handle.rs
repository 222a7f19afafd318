//! Types as findings hold them.

use super::Ty;
use crate::diagnostics::TypeHandle;

impl From<Ty> for TypeHandle {
    fn from(ty: Ty) -> TypeHandle {
        TypeHandle(ty.0)
    }
}

impl From<TypeHandle> for Ty {
    fn from(handle: TypeHandle) -> Ty {
        Ty(handle.0)
    }
}
