"""The properties of water and steam, from IAPWS-IF97. Nothing here checks its arguments."""
