//! Vue's patch flags.

pub const TEXT: i32 = 1;
pub const CLASS: i32 = 2;
pub const STYLE: i32 = 4;
pub const PROPS: i32 = 8;
pub const FULL_PROPS: i32 = 16;
pub const NEED_HYDRATION: i32 = 32;
pub const KEYED_FRAGMENT: i32 = 128;
pub const UNKEYED_FRAGMENT: i32 = 256;
pub const NEED_PATCH: i32 = 512;
pub const DYNAMIC_SLOTS: i32 = 1024;
pub const CACHED: i32 = -1;
pub const BAIL: i32 = -2;
