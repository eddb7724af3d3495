-- Customers in some countries
-- category: Prompts
-- LIST OF takes values separated by commas. UPPER folds them to upper case, so "cz" finds CZ.
--;? :COUNTRIES; LIST OF UPPER; Countries; cz, de
--;tCountries: &COUNTRIES
--;HCountry;Customer;City
SELECT COUNTRY, NAME, CITY
FROM DEMO/CUSTOMERS
WHERE COUNTRY IN (:COUNTRIES)
ORDER BY COUNTRY, NAME
