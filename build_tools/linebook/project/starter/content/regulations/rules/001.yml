# Copy this file to add an article. Its number gives its place in the book, and gaps are allowed.
number: 1
title: Authority to proceed
# The text is Markdown. `>` marks a spoken wording, and [[2]] refers to article 2.
text: |
  Leave a station only after the dispatcher has said:

  > Train … may proceed to … .

  Before leaving Hilltop, see also [[2]].
