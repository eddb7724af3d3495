-- Customers by country
-- T sets: empty lines before and after a group; the mark for a null; blanks between columns;
-- and then the columns in which a repeated value stays blank.
--;T B0; A0; prepaid; S3; REGION; COUNTRY
-- O leaves a column out. It keeps its place in the headings, and a title can still show it with &.
--;O CUSTOMERS
--;tWe have &CUSTOMERS customers.
--;t
--;HRegion;Country;Customer;City;Credit limit;
--;D #,##0; CREDIT
SELECT REGION, COUNTRY, NAME, CITY, CREDIT, COUNT(*) OVER () AS CUSTOMERS
FROM CUSTOMERS
ORDER BY REGION, COUNTRY, NAME
