-- Customers, with a link to their latest orders
-- On screen, a click on a name runs the other script with that row's values.
--;@link NAME; Drill-down target.sql; CUSTNO=&CUSTNO
SELECT CUSTNO, NAME, CITY, COUNTRY FROM DEMO/CUSTOMERS ORDER BY CUSTNO
