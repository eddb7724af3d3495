-- Customers, with a link to their orders
-- On screen, a click on a name runs the other script with that row's values.
--;@link NAME; Orders of a customer.sql; CUSTNO=&CUSTNO; YEAR=2026
SELECT CUSTNO, NAME, CITY, COUNTRY FROM DEMO/CUSTOMERS ORDER BY CUSTNO
