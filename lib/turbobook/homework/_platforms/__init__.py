"""The files of course platforms such as Moodle: rosters, spreadsheets and downloads."""
