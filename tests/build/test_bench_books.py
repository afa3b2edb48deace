import pytest
from tools import bench_books

import linebook
from linebook.compare.book_facts import BookFacts


@pytest.mark.slow
def test_the_lines_of_the_benchmarks_network_have_nothing_to_do_with_each_other(tmp_path):
    book = linebook.open_book(bench_books.network(tmp_path, 2))
    assert book.check() == []
    facts = BookFacts(book.data).printed("line-1-timetable")
    assert [name for name in facts if name.startswith("line/")] == ["line/line-1"]
    assert "other_trains" not in {fact.subject for fact in facts["line/line-1"].entries}
