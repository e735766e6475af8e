from testkit import first_release


def test_without_its_commit_nothing_is_built_and_the_reason_names_it(tmp_path, monkeypatch):
    monkeypatch.setattr(first_release, "COMMIT", "1" * 40)
    assert "commit 1111111, which git does not find" in first_release.why_missing()
    assert first_release.built(tmp_path / "checkout") is None
    assert list(tmp_path.iterdir()) == []


def test_it_is_built_only_once(tmp_path):
    site = tmp_path / "build/site"
    site.mkdir(parents=True)
    assert first_release.built(tmp_path) == site
    assert list(site.iterdir()) == []
