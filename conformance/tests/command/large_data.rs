//! Data that is read an item at a time gives the answers that small data gives.

use rstest::rstest;
use serde_json::{Value as Json, json};

use crate::support::Folder;

/// Enough rows to stay unread, as a list and as a map.
fn data() -> Json {
    let row = |n| json!({"id": n, "tags": {"$object": {"$ref": "é"}}, "day": "2026-03-01"});
    let keyed: Json = (0..11_000).map(|n| (format!("k{n}"), json!(n))).collect();
    json!({"inner": {"rows": Json::from_iter((0..3_000).map(row))}, "keyed": keyed})
}

#[rstest]
#[case(&["qcl", "@inner", "--input"], "/inner")]
#[case(&["qcl", "@keyed", "--input"], "/keyed")]
#[case(&["fel", "$inner", "--data"], "/inner")]
#[case(&["fel", "$keyed", "--data"], "/keyed")]
fn it_comes_back_whole(
    #[case] words: &[&str],
    #[case] part: &str,
    #[values("d.json", "d.yaml")] file: &str,
) {
    let outcome = Folder::new()
        .write(file, data().to_string())
        .run(&[&["eval"], words, &[file, "--format=json"]].concat());
    assert_eq!(&outcome.json()["value"], data().pointer(part).unwrap());
}

#[test]
fn its_dates_are_tagged_like_any_others() {
    let folder = Folder::new();
    let words = ["eval", "fel", "month($inner.rows[3000].day)", "--data=d.json"];
    folder.write("d.json", data().to_string()).run(&words).says(1, &["--formspec"]);
    assert_eq!(folder.run(&[&words[..], &["--formspec"]].concat()).stdout, "3\n");
}

#[rstest]
#[case::a_slip_far_in(format!("[{}nul]", "0,".repeat(40_000)), "line 1 column 80005")]
#[case::too_many_values(format!("[{}0]", "{},".repeat(1_800_000)), "limit of 12000000 values")]
fn what_cannot_be_read_is_refused(#[case] text: String, #[case] cause: &str) {
    Folder::new()
        .write("d.json", text)
        .run(&["eval", "qcl", "1", "--input=d.json"])
        .says(2, &[cause]);
}

#[rstest]
#[case("d.toml", "n = [12345678901234567.89, 1_000.000_000_000_000_000_1, +1e-20, 0xFF]")]
#[case("d.yaml", "n: [12345678901234567.89, !!float '1000.0000000000000001', +1e-20, 0xFF]")]
fn no_number_passes_through_a_binary_float(#[case] file: &str, #[case] text: &str) {
    let outcome = Folder::new().write(file, text).run(&["eval", "fel", "$n", "--data", file]);
    assert_eq!(
        outcome.stdout,
        "[12345678901234567.89, 1000.0000000000000001, 0.00000000000000000001, 255]\n"
    );
}

#[rstest]
fn a_file_named_in_place_of_a_program_gets_a_hint(
    #[values("qcl", "fel", "faql", "flowspec", "qontinui")] language: &str,
) {
    let outcome = Folder::new().write("flow.json", "{}").run(&["eval", language, "flow.json"]);
    assert!(outcome.stderr.contains("write --file flow.json"), "{outcome:?}");
}
