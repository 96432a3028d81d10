import environ

from airportops.home import data_folder

env = environ.Env()
HOME = data_folder()
