-- category: Prompts
-- description: Customers in some countries, and their credit
-- @include puts another script's text here. Its prompt is asked once and serves both queries.
--;@include List of values.sql
;

-- Credit in the same countries
--;HCountry;Credit
--;D #,##0.00; CREDIT
SELECT COUNTRY, DECIMAL(SUM(CREDIT), 11, 2) AS CREDIT
FROM DEMO/CUSTOMERS
WHERE COUNTRY IN (:COUNTRIES)
GROUP BY COUNTRY
ORDER BY COUNTRY
