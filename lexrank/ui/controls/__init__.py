"""Streamlit widgets and dialogs that several pages share."""
