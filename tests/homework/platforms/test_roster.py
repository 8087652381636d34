"""Class lists as registry offices, Moodle and Excel save them."""

import zipfile
from pathlib import Path

import openpyxl
import pytest

from turbobook.homework._platforms import limits, roster
from turbobook.homework._platforms.roster import Student

CLASS = [
    Student("0012345", "Niccolò D'Angelo", "nd@example.org"),
    Student("0000070", "Anna Maria De Luca", "ad@example.org"),
    Student("1200457", "José Müller", "jm@example.org"),
]
CLEAN = "id,name,email\n" + "".join(",".join(student) + "\n" for student in CLASS)
ITALIAN = """Università di Prova;;;;
Macchine, a.a. 2026/27: "elenco" iscritti;;;;

N.;COGNOME;Nome; N° Matricola ;E-mail;
1;D'Angelo;Niccolò;0012345;nd@example.org;
;;;;
2; De  Luca ;Anna Maria;0000070 ;ad@example.org;
N.;COGNOME;Nome; N° Matricola ;E-mail;
3;Müller;José;1200457;jm@example.org;

Totale iscritti;3;;;
"""
MOODLE = """ID,"First name","Last name","ID number","Email address",Groups
7,Niccolò,D’Angelo,0012345,nd@example.org,"A, B"
8,"Anna Maria","De Luca",0000070,ad@example.org,"two
lines"
9,Jose\u0301,Müller,1200457,jm@example.org,
"""


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        path = tmp_path / "class.csv"
        if isinstance(content, openpyxl.Workbook):
            content.save(path)
        else:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return roster.load(path, **options).students

    return read


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_every_encoding_and_delimiter(read, encoding, delimiter, newline):
    assert read(CLEAN.replace(",", delimiter).replace("\n", newline).encode(encoding)) == CLASS


@pytest.mark.parametrize(
    "content",
    [
        ITALIAN.encode("cp1252"),
        MOODLE,
        "sep=,\n" + CLEAN,
        CLEAN.replace("id,name", "Matricola,Nominativo").rstrip(),
        CLEAN.replace("0012345", '"=""0012345"""').replace("0000070", "'0000070"),
        CLEAN.encode().replace("José".encode(), "José".encode("cp1252")),
    ],
)
def test_an_export_reads_as_the_clean_file(read, content):
    assert read(content) == CLASS


def workbook(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


def test_a_workbook_gives_ids_as_they_are_shown(read):
    book = workbook(
        ["Elenco iscritti"],
        [],
        ["MATRICOLA", "Nome", "Cognome", "Email"],
        ["0012345", "Niccolò", "D'Angelo", "nd@example.org"],
        [70, "Anna Maria", "De Luca", "ad@example.org", None, "a note"],
        [1200457.0, "José", "Müller", "jm@example.org"],
    )
    book.active["A5"].number_format = "0000000"
    book.create_sheet("Read me", 0).append(["Exported today"])
    assert read(book) == CLASS


@pytest.mark.parametrize("name", ["class.xls", "class.ods"])
def test_an_old_or_open_workbook(read, name):
    data = (Path(__file__).with_name("samples") / name).read_bytes()
    assert read(data) == CLASS
    with pytest.raises(ValueError, match="damaged"):
        read(data[: len(data) // 3])


@pytest.mark.parametrize(
    ("content", "ids"),
    [
        ("ID;Posta elettronica;Nome;Scrivi la matricola:\n1;a@example.org;Anna;007\n", ["007"]),
        ("Student,ID,Section\nAnna,7b,A\n", ["7b"]),
        ("Timestamp,Your student number\n1/10/26,007\n", ["007"]),
        ("id,name,Anno di immatricolazione\n007,Anna,2024\n", ["007"]),
        ("Elenco per matricola\nNome,Email\nAnna,a@example.org\n", ["a@example.org"]),
        ("Nome,Cognome,Email\nA,B,t@example.org\n\nmatricola\n007\n", ["007"]),
        ("email\na@example.org\nb@example.org\n", ["a@example.org", "b@example.org"]),
        (
            "Last Name,First Name,Email Address,Quiz\nDate,,,1-Oct\nPoints,,,8\n"
            "Date,Anna,a@example.org,\n",
            ["a@example.org"],
        ),
        (
            "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (1)\n,,,,,Manual Posting\n"
            "    Points Possible,,,,,8.00\nA,41,007,a,S,\nB,42,,b@example.org,S,\nC,43,,c,S,\n"
            '"Student, Test",49,,8f1c,S,\n',
            ["007", "b@example.org", "43"],
        ),
        (
            "Identifier,Full name,ID number,Email address,Grade,Last modified (grade)\n"
            "Participant 1,A,007,a@example.org,,-\nParticipant 2,B,,b@example.org,,-\n",
            ["007", "b@example.org"],
        ),
        ("Identifier,Status,Grade,Last modified (grade)\nParticipant 5,-,,-\n", ["Participant 5"]),
    ],
)
def test_the_ids_of_forms_and_gradebooks(read, content, ids):
    assert [student.id for student in read(content)] == ids


def test_ids_alone_or_another_column_will_do(read):
    assert read("matricola\n007\n7\n") == [Student("007"), Student("7")]
    assert read(CLEAN, id_column="Email")[0].id == "nd@example.org"
    assert read("id,nome,cognome\n1,Total,\n2,Null,None\n")[1].name == "Null None"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN + "\n0000070,Other,\n", "row 6 repeats the id 0000070 of row 3"),
        (CLEAN + "s1,A,\nS1,B,\n", "row 6 repeats the id S1 of row 5"),
        (CLEAN + ",Luca Rossi,\n", r"row 5 \(Luca Rossi\) has no id"),
        (MOODLE + "10,Luca,Rossi,-,,\n", r"row 6 \(Luca Rossi\) has no id"),
        (workbook(["Title"], [], ["id", "name"], [None, "Luca"]), r"row 4 \(Luca\) has no id"),
        (CLEAN + "1.23457E+11,Luca,\n", "row 5 .* spoilt"),
        (CLEAN + "9,Rossi, Luca,lr@example.org\n", "row 5 has more cells"),
        (CLEAN.replace("Anna", '"Anna'), "row 3 opens a quotation mark"),
        (CLEAN + "Printed on 3 May\n", "row 5 .* is not a student"),
        (CLEAN + "9;Luca;lr@example.org\n", "row 5 .* is not a student"),
        (CLEAN.encode("mac_roman"), "row 2 is in neither UTF-8 nor Windows-1252"),
        ("Class\nname;group\nLuca;A\n", "seem to be “name”, “group”. .*--id-column"),
        (CLEAN + ",A,\n,B,\n0012345,C,\n", r'row 5 \(A\), row 6 \(B\).*"email".*row 7 repeats'),
        ("", "no column is headed"),
        ("id,name\n\n", "no students"),
        (b"\xd0\xcf\x11\xe0" + bytes(100), "damaged, has a password"),
        (b"PK\x03\x04 cut short", "damaged"),
        (bytes(range(256)), "class.csv: "),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "",
)
def test_an_error_names_the_row_and_the_cause(read, content, message):
    with pytest.raises(ValueError, match=message):
        read(content)


def test_a_class_on_two_sheets_is_not_halved_in_silence(read):
    book = workbook(["id"], ["1"])
    book.copy_worksheet(book.active).title = "M-Z"
    with pytest.raises(ValueError, match="“Sheet” and “M-Z” each list students"):
        read(book)


def test_the_limits(read, tmp_path):
    most = "id\n" + "".join(f"{n}\n" for n in range(limits.STUDENTS))
    assert len(read(most)) == limits.STUDENTS
    with pytest.raises(ValueError, match="more than 20,000 students"):
        read(most + "one-more\n")
    with pytest.raises(ValueError, match="larger than the limit, 10 MB"):
        read(bytes(limits.ROSTER + 1))
    with zipfile.ZipFile(tmp_path / "big.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as big:
        big.writestr("xl/worksheets/sheet1.xml", bytes(limits.ROSTER_UNPACKED + limits.MB))
    with pytest.raises(ValueError, match="unpacks to 51 MB"):
        roster.load(tmp_path / "big.xlsx")
