"""Stage 2: what should this panel give now, and what would be too little?"""
