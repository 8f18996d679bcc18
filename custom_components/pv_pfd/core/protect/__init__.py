"""What each switch should be now. All of the policy of cutting off is here."""
