"""One module for each `kind` of study, named after it.

A module has `KEYS`, the keys that its file may hold beside those of every study, and
`run(study) -> StudyResult`.
"""
