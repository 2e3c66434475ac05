//! What `--fix` does to the file on disk, when all goes well and when it does not.

use std::fs;

use super::Project;
use super::fixes::{NEEDLESS, fixed};

const FIX: &str = "--fix --verify off a.mzn";

#[test]
fn every_encoding_and_line_end_is_kept() {
    let encodings: [fn(&str) -> Vec<u8>; 6] = [
        |text| format!("\u{FEFF}{text}").into(),
        |text| format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| text.replace('é', "e").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.chars().map(|it| it as u8).collect(),
        |text| [b"/* \xE9 */", text.as_bytes(), b"% \x80"].concat().into_iter().chain("∧".bytes()).collect(),
    ];
    let project = Project::with(&[]);
    for encode in encodings {
        for line_end in ["\n", "\r\n", "\r"] {
            let text = NEEDLESS.replace('\n', line_end);
            project.write("a.mzn", encode(&text));
            assert_eq!(project.run(FIX).code, 0);
            assert_eq!(project.bytes_of("a.mzn"), encode(&fixed(&text)));
        }
    }
}

#[test]
fn a_read_only_file_is_left_alone_and_the_others_are_fixed() {
    let project = Project::with(&[("a.mzn", NEEDLESS), ("b.mzn", NEEDLESS)]);
    let mut permissions = fs::metadata(project.path().join("a.mzn")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(project.path().join("a.mzn"), permissions).unwrap();
    let run = project.run("--fix --verify off");
    assert!(run.code == 2 && run.out.contains("cannot write `a.mzn`: it is read-only"), "{run:?}");
    project.assert_holds("a.mzn", NEEDLESS);
    project.assert_holds("b.mzn", &fixed(NEEDLESS));
}

#[cfg(unix)]
mod unix {
    use std::os::unix::fs::{PermissionsExt, symlink};
    use std::process::{Command, Output};

    use super::*;

    #[test]
    fn a_link_stays_a_link_and_its_target_keeps_its_permissions() {
        let project = Project::with(&[("real/b.mzn", NEEDLESS)]);
        let (link, target) = (project.path().join("a.mzn"), project.path().join("real/b.mzn"));
        fs::set_permissions(&target, fs::Permissions::from_mode(0o750)).unwrap();
        symlink("real/b.mzn", &link).unwrap();
        assert_eq!(project.run(FIX).code, 0);
        project.assert_holds("real/b.mzn", &fixed(NEEDLESS));
        assert!(link.is_symlink());
        assert_eq!(fs::metadata(target).unwrap().permissions().mode() & 0o777, 0o750);
    }

    fn too_large_to_write() -> String {
        format!("{NEEDLESS}% {}\n", "long ".repeat(2000))
    }

    /// A write beyond the limit raises a signal that kills, or fails as on a full disk if that is ignored.
    fn fix_with_small_files(project: &Project, setup: &str) -> Output {
        let script = format!("{setup} ulimit -c 0; ulimit -f 2; exec \"$0\" {FIX}");
        let mut shell = Command::new("sh");
        shell
            .args(["-c", &script, env!("CARGO_BIN_EXE_mzn-lint")])
            .current_dir(project.path())
            .output()
            .unwrap()
    }

    #[test]
    fn a_failing_write_leaves_the_model_and_its_include_and_no_litter() {
        let model = "include \"b.mzn\";\nconstraint used >= (limit default 9) - 2;\n";
        let project = Project::with(&[("a.mzn", model), ("b.mzn", &too_large_to_write())]);
        let run = crate::command::Run::from(fix_with_small_files(&project, "trap '' XFSZ;"));
        assert!(run.code == 2 && run.out.contains("cannot write `b.mzn`"), "{run:?}");
        assert!(run.out.contains("Applied no fixes. Left out 2."), "{run:?}");
        project.assert_holds("a.mzn", model);
        project.assert_holds("b.mzn", &too_large_to_write());
        assert_eq!(fs::read_dir(project.path()).unwrap().count(), [".git", "a.mzn", "b.mzn"].len());
    }

    #[test]
    fn a_kill_in_the_middle_of_writing_leaves_the_old_file_and_the_next_run_works() {
        let project = Project::with(&[("a.mzn", &too_large_to_write())]);
        assert_eq!(fix_with_small_files(&project, "").status.code(), None);
        project.assert_holds("a.mzn", &too_large_to_write());
        assert_eq!(project.run(FIX).code, 0);
        project.assert_holds("a.mzn", &fixed(&too_large_to_write()));
    }
}
