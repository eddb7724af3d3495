-- Customers and the day they joined
-- SINCE is a number such as 1060918. date= says how to read it, and show= how to print it.
--;@column PLAIN; date=CYYMMDD
--;@column DOTTED; date=CYYMMDD; show=dd.MM.yyyy
--;@column SPELLED; date=CYYMMDD; show=EEE d MMMM yyyy
--;T B0; A0; -; S2
SELECT NAME, SINCE, SINCE AS PLAIN, SINCE AS DOTTED, SINCE AS SPELLED FROM DEMO/CUSTOMERS ORDER BY SINCE
