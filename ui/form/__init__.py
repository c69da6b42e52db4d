"""The form: which question, who needs the service, where, by what travel and under what rules."""
