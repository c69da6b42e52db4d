"""The model of Gu, Wang and McGregor (2010): accessibility and coverage."""
