//! The files that types are imported from. One cache serves the whole process.

use std::path::Path;
use std::sync::LazyLock;

use napi_derive::napi;
use ovs_type_files::TypeFiles;

pub static TYPE_FILES: LazyLock<TypeFiles> = LazyLock::new(TypeFiles::default);

/// For when files have come or gone, as a specifier may then lead elsewhere.
#[napi(catch_unwind)]
pub fn forget_type_locations() {
    TYPE_FILES.forget_locations();
}

/// The types of an `.ovs`, `.cssts` or `.vue` file, as a TypeScript declaration file.
#[napi(catch_unwind)]
pub fn type_declarations(source: String, filename: String) -> String {
    ovs_type_files::declarations(Path::new(&filename), &source)
}
