//! An address that the plugin has found to name a file.

use napi_derive::napi;

#[napi(object, object_to_js = false)]
pub struct Asset {
    pub address: String,
    /// What to import for it.
    pub specifier: String,
    /// What follows the imported address, such as `#icon`.
    pub fragment: String,
}

impl From<Asset> for ovs_compiler::Asset {
    fn from(Asset { address, specifier, fragment }: Asset) -> Self {
        Self { address, specifier, fragment }
    }
}
