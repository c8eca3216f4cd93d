//! What files written for the Spoofax workbench need beyond more syntax (R43).

mod external;
pub mod older_forms;
